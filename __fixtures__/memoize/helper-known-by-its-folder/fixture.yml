findings:
  - app/helpers/view_helpers.rb:3 memoize unsafe assigned-elsewhere
