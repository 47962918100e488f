class Feed
  @@path = "/a"

  def load(api)
    api.scoped { get(@@path) }
  end
end

class News < Feed
  @@path = "/news"
end
