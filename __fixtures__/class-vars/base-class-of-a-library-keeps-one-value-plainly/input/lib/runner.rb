class Runner
  class << self
    @@automatic = true
    def automatic?
      @@automatic
    end

    def automatic=(flag)
      @@automatic = flag
    end

    @@reporter = nil
    def reporter
      @@reporter || :plain
    end

    def reporter=(name)
      @@reporter = name.to_sym
    end
  end
end

class QuietRunner < Runner; end
