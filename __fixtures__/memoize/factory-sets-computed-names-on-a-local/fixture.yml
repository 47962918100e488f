run: |
  p User.from_json("avatar" => nil).avatar
findings:
  - input.rb:7 memoize unsafe assigned-elsewhere
