module Conf
  @path = nil
  class << self
    def path
      @path ||= ENV["HOME"]
    end
    def reset! = @path = nil
  end
end
