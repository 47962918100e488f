module App; module API; def self.v = 1; end; end
