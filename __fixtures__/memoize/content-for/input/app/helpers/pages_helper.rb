module PagesHelper
  def titled?
    @titled ||= content_for?(:title)
  end
  def title(t) = content_for(:title, t)
end
