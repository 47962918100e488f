class Page
  def mail_host?
    @mail_host ||= Settings[:mail][:host].nil?
  end
  def move(h)
    Settings[:database][:host] = h
  end
end
