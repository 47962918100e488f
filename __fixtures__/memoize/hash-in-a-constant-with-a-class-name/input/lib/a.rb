class Admin
  def enable
    Config[:ssl] = true
  end
end
