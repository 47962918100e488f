class Greeter
  @locale = :en

  class << self
    attr_writer :locale

    def locale
      defined?(@locale) ? @locale : superclass.locale
    end
  end

  def switch(locale)
    self.class.locale = locale
  end
  def locale_for(user)
    user.try(:locale) || self.class.locale
  end
end
