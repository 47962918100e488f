run: |
  team = Team.new
  team.lead
  team.add(:first)
  p team.lead
findings:
  - input.rb:9 memoize unsafe retry-state
