class Odds
  def odd?(number)
    return cache[number] if cache.key?(number)

    cache[number] = number.odd?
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
