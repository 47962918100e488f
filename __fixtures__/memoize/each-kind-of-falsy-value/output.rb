class Facts
  def initialize(source)
    @source = source
  end

  def compared
    return @compared if defined?(@compared)

    @compared = @source.size == 3
  end

  def negated
    return @negated if defined?(@negated)

    @negated = !@source.size
  end

  def navigated
    return @navigated if defined?(@navigated)

    @navigated = @source.owner&.to_s
  end

  def found
    return @found if defined?(@found)

    @found = @source.find { |row| row > 9 }
  end

  def record
    return @record if defined?(@record)

    @record = @source.find_by(id: 1)
  end

  def branch
    return @branch if defined?(@branch)

    @branch = (@source.name.to_s if @source.size)
  end

  def rescued
    return @rescued if defined?(@rescued)

    @rescued = begin
      Integer(@source.text)
    rescue TypeError
      nil
    end
  end

  def setting
    return @setting if defined?(@setting)

    @setting = ENV["NO_SUCH_SETTING"]
  end
end
