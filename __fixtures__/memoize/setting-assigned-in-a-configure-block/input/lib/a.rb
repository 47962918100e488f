class Admin
  def enable
    Settings.configure { |config| config.ssl = true }
  end
end
