module Cfg
  singleton_class.attr_accessor :quiet
  @quiet = begin not ENV["DEBUG"] end
end
