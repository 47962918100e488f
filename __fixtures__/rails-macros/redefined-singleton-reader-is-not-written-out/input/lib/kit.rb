class Tabs
  cattr_accessor :main

  class << self
    def main
      @@main ||= %w[home]
    end
  end
end
