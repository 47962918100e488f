findings:
  - app/controllers/pages_controller.rb:4 memoize unsafe retry-state
