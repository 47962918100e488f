module BannerHelper
  singleton_class.attr_reader :banner
  @banner = "sale"

  def banner
    BannerHelper.banner
  end
end
