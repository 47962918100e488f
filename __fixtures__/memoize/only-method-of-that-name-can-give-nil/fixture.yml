run: |
  survey = Probe.new(false)
  climb = Climb.new(Cliff.new(survey))
  p climb.camp, climb.camp, survey.calls
prints: |
  nil
  nil
  1
findings:
  - input.rb:19 memoize safe
