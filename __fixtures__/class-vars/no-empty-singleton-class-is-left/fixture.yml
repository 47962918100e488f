run: |
  p Tracer.enter, Tracer.enter
