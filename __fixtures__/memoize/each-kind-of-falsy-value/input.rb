class Facts
  def initialize(source)
    @source = source
  end

  def compared
    @compared ||= @source.size == 3
  end

  def negated
    @negated ||= !@source.size
  end

  def navigated
    @navigated ||= @source.owner&.to_s
  end

  def found
    @found ||= @source.find { |row| row > 9 }
  end

  def record
    @record ||= @source.find_by(id: 1)
  end

  def branch
    @branch ||= (@source.name.to_s if @source.size)
  end

  def rescued
    @rescued ||= begin
      Integer(@source.text)
    rescue TypeError
      nil
    end
  end

  def setting
    @setting ||= ENV["NO_SUCH_SETTING"]
  end
end
