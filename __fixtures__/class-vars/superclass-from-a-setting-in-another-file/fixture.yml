load: [base.rb, sub.rb]
run: |
  Sub.bump; p Base.count
findings:
  - base.rb:2 class-vars safe
