class Letter
  def formal? = @formal ||= I18n.locale == :de
  def english? = @english ||= I18n.default_locale == :en

  def translate(language, &block)
    I18n.with_locale(language, &block)
  end
end
