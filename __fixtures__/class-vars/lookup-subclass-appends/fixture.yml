strategy: lookup
run: 'p Kid.f, Base.f

  '
prints: |
  [:id, :name]
  [:id]
findings:
  - input.rb:2 class-vars safe
