findings:
  - app/helpers/pages_helper.rb:3 memoize unsafe assigned-elsewhere
