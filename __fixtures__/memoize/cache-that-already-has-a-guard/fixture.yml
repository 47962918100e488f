run: |
  class Shelf; def self.find_by(**) = nil; end
  p Author.new.shelf, Author.new.desk, Author.new.lamp
findings:
  - input.rb:15 memoize safe
