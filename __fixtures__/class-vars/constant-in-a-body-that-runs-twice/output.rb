SETUP = lambda do
  class Recorder
    @calls = []

    class << self
      attr_reader :calls
    end
  end
end
