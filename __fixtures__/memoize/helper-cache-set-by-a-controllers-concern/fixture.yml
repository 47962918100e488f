findings:
  - app/helpers/accounts_helper.rb:3 memoize unsafe assigned-elsewhere
