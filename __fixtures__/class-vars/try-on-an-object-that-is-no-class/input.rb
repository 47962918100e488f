class Greeter
  @@locale = :en
  def switch(locale)
    @@locale = locale
  end
  def locale_for(user)
    user.try(:locale) || @@locale
  end
end
