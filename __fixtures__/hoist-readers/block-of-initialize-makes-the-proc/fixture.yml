run: |
  handler = nil
  Router.new("/v1") { handler = self.handler("/a") }
  p handler.call
findings:
  - input.rb:9 hoist-readers unsafe set-later
