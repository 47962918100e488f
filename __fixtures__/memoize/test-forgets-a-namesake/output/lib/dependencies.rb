module Gems
  class Dependency; end
end

module Bundle
  class Dependency
    def initialize(groups)
      @groups = groups
    end

    def optional? = defined?(@optional) ? @optional : (@optional = @groups.empty?)
  end
end
