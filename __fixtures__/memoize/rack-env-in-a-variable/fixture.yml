run: |
  env = {}
  request = AuthRequest.new(env)
  p request.provided?
  env["HTTP_AUTHORIZATION"] = "Basic YTpi"
  p request.provided?
findings:
  - input.rb:13 memoize unsafe retry-state
