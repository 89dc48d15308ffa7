# configure writes the man page and the pkg-config file from their .in files.
man1_MANS = packaging/definelint.1

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = packaging/definelint.pc

bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = packaging/completions/definelint.bash

zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = packaging/completions/_definelint

dist_pkgdata_DATA = packaging/schemas/config.schema.json packaging/schemas/diff.schema.json \
	packaging/schemas/report.schema.json

EXTRA_DIST += .pre-commit-hooks.yaml
