strategy: lookup
run: |
  api = Class.new { def scoped(&block) = instance_eval(&block); def get(path) = path }.new
  p Feed.new.load(api), News.new.load(api)
prints: |
  "/a"
  "/news"
findings:
  - input.rb:2 class-vars safe
