module Shop
  class Mailer
    FROM = Shop.sender
  end
end
