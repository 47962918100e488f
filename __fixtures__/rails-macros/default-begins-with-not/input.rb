module Cfg
  mattr_accessor(:quiet) { not ENV["DEBUG"] }
end
