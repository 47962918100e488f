class Widget
  @@name = "plain"

  def rename(name)
    @@name = name
  end

  def label = @@name
end
