module BannerHelper
  mattr_reader :banner, default: "sale"
end
