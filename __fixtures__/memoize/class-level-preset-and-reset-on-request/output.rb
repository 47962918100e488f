module Conf
  class << self
    def path
      return @path if defined?(@path)

      @path = ENV["HOME"]
    end
    def reset! = (remove_instance_variable(:@path) if defined?(@path); nil)
  end
end
