# Both run as one process: a fix may span several of the files, and each process reads the whole project.
- id: lapidary-check
  name: lapidary --check
  description: Fail while a rewrite is pending in the staged Ruby files
  entry: lapidary --check
  language: node
  types: [ruby]
  require_serial: true

- id: lapidary-write
  name: lapidary --write
  description: Apply the safe rewrites to the staged Ruby files
  entry: lapidary --write
  language: node
  types: [ruby]
  require_serial: true
