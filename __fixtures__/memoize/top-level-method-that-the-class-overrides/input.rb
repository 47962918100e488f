def site
  @site = Object.new
end

class Page
  attr_reader :site

  def initialize(site)
    @site = site
  end

  def draft? = @draft ||= site.include?("draft")
end
