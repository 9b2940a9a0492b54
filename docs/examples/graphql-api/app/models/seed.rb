module Seed
  def self.reset
    [User, Project, Phrase, Feature].each(&:reset)

    maintainer, translator, _outsider = %w[maintainer-1 translator-1 outsider-1].map do |name|
      User.create(name: name, token: "token-of-#{name}")
    end

    shop = Project.create(full_path: 'acme/storefront', visibility: :public, maintainer: maintainer,
                          translators: [translator], glossary: %w[basket checkout],
                          webhook_url: 'https://example.com/hooks/shop')
    Project.create(full_path: 'acme/payroll', visibility: :private, maintainer: maintainer,
                   translators: [], glossary: [])

    Phrase.create(project: shop, key: 'basket.title', text: 'Your basket', status: :approved,
                  translator_id: translator.id, created_at: Time.utc(2025, 3, 3, 9, 30))
    Phrase.create(project: shop, key: 'basket.empty', text: 'Nothing here yet', status: :draft,
                  translator_id: translator.id, created_at: Time.utc(2025, 3, 4, 14, 5))
    Phrase.create(project: shop, key: 'checkout.pay', text: 'Pay now',
                  created_at: Time.utc(2025, 3, 5, 8, 15))
  end
end
