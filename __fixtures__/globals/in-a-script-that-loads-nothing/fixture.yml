load: []
run: |
  # WebAssembly has no subprocesses, so the script is loaded alone instead.
  load "bin/report"
findings:
  - bin/report:2 globals unsafe load-order
