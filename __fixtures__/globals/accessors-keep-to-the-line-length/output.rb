module Globals
  class << self
    attr_accessor :pages_fetched, :pages_skipped,
                  :pages_failed
  end
end

Globals.pages_fetched = 0
Globals.pages_skipped = 0
Globals.pages_failed = 0

def fetch
  Globals.pages_fetched += 1
  Globals.pages_skipped + Globals.pages_failed
end
