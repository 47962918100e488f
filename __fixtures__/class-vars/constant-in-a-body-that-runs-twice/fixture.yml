run: |
  $VERBOSE = false
  SETUP.call; Recorder.calls << 1; SETUP.call
  p Recorder.calls
findings:
  - input.rb:3 class-vars safe
