#!/usr/bin/env bash
# Builds a .deb for this release of Debian or Ubuntu into build-deb/, and prints its path.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_packages "${build_packages[@]}" dpkg-dev
eval "$(DEB_BUILD_MAINT_OPTIONS=hardening=+all dpkg-buildflags --export=sh)"
architecture=$(dpkg --print-architecture)
libdir=/usr/lib/$(dpkg-architecture --query DEB_HOST_MULTIARCH)
build build-deb --prefix=/usr --libdir="$libdir"
cd "$root/build-deb"

umask 022
rm -rf debian
stage=$PWD/debian/definelint
docs=$stage/usr/share/doc/definelint
make -s install-strip DESTDIR="$stage" zshcompletiondir=/usr/share/zsh/vendor-completions >&2
rm "$stage$libdir"/*.la
chmod -x "$stage$libdir"/*.so.*
gzip -9n "$stage/usr/share/man/man1/definelint.1"
mkdir -p "$stage/DEBIAN"
"$root/scripts/copy-docs.sh" "$docs"
cp "$root/LICENSE" "$docs/copyright"
chmod -R u+w,go=rX "$docs"

# The packages of the libraries that are loaded at first use, which dpkg-shlibdeps cannot see.
loaded_packages() {
    local file
    sed -n 's/^#define [A-Z]*_FILE "\(.*\)"$/\1/p' config.h | while read -r file; do
        printf ', %s' "$(dpkg-query --search "*$libdir/$file" | cut -d: -f1)"
    done
}

touch debian/control # dpkg-shlibdeps wants one
linked_packages=$(dpkg-shlibdeps -O "$stage/usr/bin/definelint" | sed 's/^shlibs:Depends=//')
version=$(./definelint --version | cut -d' ' -f2)
cat >"$stage/DEBIAN/control" <<END
Package: definelint
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The definelint authors} <${DEBEMAIL:-root@localhost}>
Installed-Size: $(du -sk "$stage/usr" | cut -f1)
Depends: $linked_packages$(loaded_packages)
Recommends: fonts-liberation
Suggests: fonts-noto-cjk
Section: science
Priority: optional
Description: validator and linter for CDISC define.xml
 Checks Define-XML 1.0, 2.0 and 2.1 files, their linked files and their data,
 and writes a review checklist and reports for people and for CI.
 Builds a define from a workbook, and writes it as HTML or PDF.
 Includes the C library and its header.
END
echo 'activate-noawait ldconfig' >"$stage/DEBIAN/triggers"
(cd "$stage" && find usr -type f -exec md5sum {} + | sort -k2 >DEBIAN/md5sums)

package=$PWD/definelint_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$stage" "$package" >&2
echo "$package"
