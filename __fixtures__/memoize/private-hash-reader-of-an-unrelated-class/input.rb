class Odds
  def odd?(number)
    cache[number] ||= number.odd?
  end

  private

  def cache
    @cache ||= {}
  end
end

class Notes
  def forget(key)
    cache[key] = nil
  end

  def cache
    @cache ||= {}
  end
end
