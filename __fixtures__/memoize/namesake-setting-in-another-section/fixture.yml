run: |
  Settings = { mail: { host: "m" }, database: {} }
  x = Page.new
  p x.mail_host?
  x.move("d")
  p x.mail_host?
findings:
  - input.rb:3 memoize safe
