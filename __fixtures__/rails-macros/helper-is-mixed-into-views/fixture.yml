run: |
  p Class.new { include BannerHelper }.new.banner
findings:
  - app/helpers/banner_helper.rb:2 rails-macros safe
