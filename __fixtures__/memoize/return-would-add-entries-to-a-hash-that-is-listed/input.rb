class Index
  def initialize
    @pages = {}
  end

  def page(name)
    @pages[name] ||= begin
      return if name.empty?

      name.upcase
    end
  end

  def pages = @pages.values
end
