class Runner
  module ClassState
    class << self
      attr_accessor :automatic, :reporter
    end
  end
  private_constant :ClassState

  class << self
    ClassState.automatic = true
    def automatic?
      ClassState.automatic
    end

    def automatic=(flag)
      ClassState.automatic = flag
    end

    ClassState.reporter = nil
    def reporter
      ClassState.reporter || :plain
    end

    def reporter=(name)
      ClassState.reporter = name.to_sym
    end
  end
end

class QuietRunner < Runner; end
