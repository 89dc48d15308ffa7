- id: definelint
  name: definelint
  description: Lints define.xml files with the definelint that is installed.
  entry: definelint
  language: system
  files: (?i)(^|/)define[^/]*\.xml$
  require_serial: true

- id: definelint-build
  name: definelint
  description: The same, but builds definelint at first use, installing the Debian packages it lacks.
  entry: scripts/run.sh
  language: script
  files: (?i)(^|/)define[^/]*\.xml$
  require_serial: true
