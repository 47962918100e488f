# Both run as one process: a fix may span several of the files, and each process reads the whole project.
# lapidary edits third-party code if it is named, so that is kept out of the list.
- id: lapidary-check
  name: lapidary --check
  description: Fail while a rewrite is pending in the staged Ruby files
  entry: lapidary --check
  language: node
  types: [ruby]
  exclude: (^|/)(vendor/(bundle|cache|gems)|node_modules|\.bundle)/|^(vendor|tmp)/
  require_serial: true

- id: lapidary-write
  name: lapidary --write
  description: Apply the safe rewrites to the staged Ruby files
  entry: lapidary --write
  language: node
  types: [ruby]
  exclude: (^|/)(vendor/(bundle|cache|gems)|node_modules|\.bundle)/|^(vendor|tmp)/
  require_serial: true
