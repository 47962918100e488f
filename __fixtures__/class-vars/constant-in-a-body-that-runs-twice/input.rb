SETUP = lambda do
  class Recorder
    @@calls = []
    def self.calls = @@calls
  end
end
